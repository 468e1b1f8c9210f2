//@ rule: expressions.precedence.postfix-over-prefix, lexical.number.no-other-forms, num.pow.negative-base
System.print(-9.sqrt) //> -3
System.print(-2.pow(2)) //> -4
System.print((-2).pow(2)) //> 4
System.print(-1.5.floor) //> -1
