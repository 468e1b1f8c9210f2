//@ rule: newlines.statement.module-edges



System.print([1, 2].count) //> 2


// The file ends with blank lines and this comment.
