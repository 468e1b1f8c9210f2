//@ rule: modules.as.renames
// The names on the left are looked up in the other module only.
import "./hands" for Left as Right, Right as Left
System.print([Left, Right]) //> [right, left]
