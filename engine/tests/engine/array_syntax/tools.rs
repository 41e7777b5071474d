//! What the tools make of arrays.
