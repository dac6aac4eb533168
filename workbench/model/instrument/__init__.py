"""Items, scales, forms and scores, and releases of them."""
