"""The neutral document tree: the contract between `document` and every renderer."""
