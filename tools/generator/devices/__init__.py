"""Programs that drive a device. Each is made together with a model that gives its output and its bus log."""
