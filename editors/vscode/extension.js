// Starts `pasc lsp` for Pascal files, and starts it again when its command changes.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const command = vscode.workspace.getConfiguration("pasc").get("command");
  const documentSelector = ["file", "untitled"].map((scheme) => ({ language: "pascal", scheme }));
  client = new LanguageClient("pasc", "pasc", { command, args: ["lsp"] }, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Cannot start '${command} lsp'. Install pasc with its extra 'lsp', or set pasc.command.`);
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.dispose();
  }
}

async function restart() {
  await stop();
  await start();
}

function activate(context) {
  context.subscriptions.push(
    vscode.commands.registerCommand("pasc.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("pasc") && restart()),
  );
  return start();
}

module.exports = { activate, deactivate: stop };
