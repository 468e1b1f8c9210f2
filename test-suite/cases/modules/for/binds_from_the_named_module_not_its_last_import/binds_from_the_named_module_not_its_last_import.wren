//@ rule: modules.for.binds
// The inner module has a variable of the same name.
import "./outer" for Label
System.print(Label) //> outer
