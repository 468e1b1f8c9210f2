//@ rule: grammar.statement.import
import "./ch\x61ndler" for Rope, Tar
System.print(Rope + " and " + Tar) //> rope and tar
