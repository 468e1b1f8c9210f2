//@ rule: modules.run.same-fiber
// The importer is not a caller to go back to.
import "./quitter" //> leaving
System.print("main again")
