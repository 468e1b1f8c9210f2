//@ rule: modules.run.return-with-for
// The last module to run to its end is another one, with the same names.
import "./brief" for Early
System.print([Early]) //> [brief]
