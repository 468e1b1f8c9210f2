//@ rule: modules.as.renames
// Three variables named Port live side by side.
var Port = "wine"
import "./network" for Port as Socket
import "./harbour" for Port as dock
System.print([Port, Socket, dock]) //> [wine, 8080, Leith]
