//@ rule: modules.run.once
// Both sides draw from one counter.
import "./left" for LeftTicket
import "./right" for RightTicket
//> counter ran
System.print([LeftTicket, RightTicket]) //> [1, 2]
