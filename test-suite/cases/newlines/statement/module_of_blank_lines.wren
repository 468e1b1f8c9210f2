//@ rule: newlines.statement.module-edges, grammar.module.definitions
//@ silent


// There are newlines here, but no statement.
