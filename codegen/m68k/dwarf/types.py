"""The entries for types, from LLVM's nodes. Lowering has already said in those what each Pascal type is."""

from pasc.codegen.m68k.dwarf import entries
from pasc.codegen.m68k.dwarf.entries import Attribute, Entry, Form, Tag, Value
from pasc.codegen.m68k.reader.metadata import Metadata, Node

_ENCODINGS = {"boolean": 2, "float": 4, "signed": 5, "unsigned": 7, "unsigned_char": 8}
_TAGS = {"DIBasicType": Tag.BASE_TYPE, "DIEnumerator": Tag.ENUMERATOR, "DISubrange": Tag.SUBRANGE_TYPE}


class Types:
    """The types of one unit. Each is added to it when it is first referred to."""

    def __init__(self, metadata: Metadata, unit_label: str) -> None:
        self._metadata = metadata
        self._unit_label = unit_label
        self._known: set[str] = set()
        self._waiting: list[str] = []

    def label_of(self, node: str) -> str:
        return f"{self._unit_label}.{node[1:]}"

    def _reference(self, node: str) -> Value:
        return Value(Form.REF4, (f".long\t{self.label_of(node)}-{self._unit_label}",))

    def attribute(self, node: str | None) -> dict[Attribute, Value]:
        """Give the attribute that says that something has this type, if it has one."""
        if node in (None, "null"):
            return {}
        assert node
        if node not in self._known:
            self._known.add(node)
            self._waiting.append(node)
        return {Attribute.TYPE: self._reference(node)}

    def entries(self, variables: set[str]) -> list[Entry]:
        """Describe all that were referred to. `variables` are those with entries, which bounds may name."""
        found = []
        while self._waiting:
            node = self._waiting.pop()
            found.append(self._entry(self._metadata.node(node), variables))
            found[-1].label = self.label_of(node)
        return found

    def _entry(self, node: Node, variables: set[str]) -> Entry:
        tag = _TAGS.get(node.kind) or Tag[node.fields["tag"].removeprefix("DW_TAG_").upper()]
        entry, fields = Entry(tag, self.attribute(node.fields.get("baseType"))), node.fields
        attributes = entry.attributes
        if "name" in fields:
            attributes[Attribute.NAME] = entries.string(node.text("name"))
        match tag:
            case Tag.MEMBER if "DIFlagBitField" in fields.get("flags", ""):
                attributes[Attribute.BIT_SIZE] = entries.number(node.number("size"))
                attributes[Attribute.DATA_BIT_OFFSET] = entries.number(node.number("offset"))
            case Tag.MEMBER:
                attributes[Attribute.DATA_MEMBER_LOCATION] = entries.number(node.number("offset") // 8)
            case Tag.ENUMERATOR:
                attributes[Attribute.CONST_VALUE] = entries.number(node.number("value"))
            case Tag.SUBRANGE_TYPE:
                attributes |= self._bound(Attribute.LOWER_BOUND, node, "lowerBound", variables)
                attributes |= self._bound(Attribute.UPPER_BOUND, node, "upperBound", variables)
            case Tag.BASE_TYPE | Tag.ENUMERATION_TYPE | Tag.STRUCTURE_TYPE:
                attributes[Attribute.BYTE_SIZE] = entries.number(node.number("size") // 8)
        if "encoding" in fields:
            attributes[Attribute.ENCODING] = entries.number(_ENCODINGS[fields["encoding"].removeprefix("DW_ATE_")])
        parts = self._metadata.items(fields.get("elements"))
        entry.children = [self._entry(self._metadata.node(part), variables) for part in parts]
        return entry

    def _bound(self, attribute: Attribute, node: Node, name: str, variables: set[str]) -> dict[Attribute, Value]:
        bound = node.fields.get(name, "!")
        if not bound.startswith("!"):
            return {attribute: entries.number(int(bound))}
        return {attribute: self._reference(bound)} if bound in variables else {}
