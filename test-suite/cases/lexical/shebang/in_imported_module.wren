//@ rule: lexical.shebang.first-line
import "./runnable" for Pilot
System.print(Pilot + " aboard") //> pilot aboard
