//@ rule: modules.path.relative
// Forward slashes separate the parts.
import "./kitchen/drawer/spoon" for Spoon
System.print(Spoon) //> silver
