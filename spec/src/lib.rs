//! A specification of the Wren scripting language, as rules that tests can cite.
