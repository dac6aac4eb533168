"""Where a bank remembers its mapping."""

from workbench.actions.bank import Bank, folder_of
from workbench.model.responses.mapping import Mapping


def mapping_file(bank: Bank) -> str:
    return f"{folder_of(bank).path}/mapping.yaml"


def remembered_mapping(bank: Bank) -> Mapping:
    files = folder_of(bank).workspace
    return files.read(mapping_file(bank), Mapping).value if files.exists(mapping_file(bank)) else Mapping()
