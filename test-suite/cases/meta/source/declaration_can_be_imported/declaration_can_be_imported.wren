//@ rule: meta.source.declarations
import "./generated" for Answer
System.print(Answer) //> 42
