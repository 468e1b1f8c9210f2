//@ rule: modules.scope.separate
// Only their names are equal.
import "./other" for Sample
class Node {}
System.print([Sample.type.name, Sample is Node]) //> [Node, false]
