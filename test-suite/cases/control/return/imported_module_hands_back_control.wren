//@ rule: modules.run.return
import "./quitter" //> quitter starts
System.print("importer goes on") //> importer goes on
