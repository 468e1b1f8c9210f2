//! Conformance tests for the Wren scripting language.
