#!/usr/bin/env wren
//@ rule: lexical.shebang.first-line
var crew = 3
System.print(crew) //> 3
