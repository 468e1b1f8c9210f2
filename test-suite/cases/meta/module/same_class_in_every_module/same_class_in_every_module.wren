//@ rule: meta.module.import
import "meta" for Meta
import "./deck/other" for Theirs
System.print(Meta == Theirs) //> true
