//@ rule: functions.arguments.surplus
System.print((1..3).map { "x" }.join()) //> xxx
