//@ rule: control.return.module
import "./quitter" //> quitter starts
System.print("importer goes on") //> importer goes on
