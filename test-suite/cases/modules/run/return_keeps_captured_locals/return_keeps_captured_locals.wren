//@ rule: modules.run.return
// The function outlives the block that the return left.
import "./stash"
import "./stash" for Peek
System.print(Peek.call()) //> acorn
