//@ rule: newlines.statement.module-edges
//@ silent


// There are newlines here, but no statement.
