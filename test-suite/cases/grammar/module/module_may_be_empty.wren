//@ rule: grammar.module.definitions
//@ silent