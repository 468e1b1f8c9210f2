//@ rule: system.text.bytes
System.print("\%s \%d \%n \%\% {} {0} \\n") //> %s %d %n %% {} {0} \n
