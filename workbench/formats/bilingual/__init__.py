"""Files that go to translators and come back. Each module has `write(Handout)` and `read(TableFile, …)`."""
