//@ rule: modules.path.identity, modules.run.once
// Only the first import prints.
import "./box/gem" //> gem ran
import "././box/./gem"
import "./box/../box/gem"
System.print("done") //> done
