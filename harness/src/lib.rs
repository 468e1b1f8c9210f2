//! Runs conformance tests on any implementation of the Wren scripting language.
