//@ rule: lexical.token.punctuation
System.print([12+5, 12-5, 12*5, 12/5, 12%5]) //> [17, 7, 60, 2.4, 2]
System.print([12&5, 12|5, 12^5, 12<<2, 12>>2]) //> [4, 13, 9, 48, 3]
System.print([5<5, 5<=5, 5>5, 5>=5, 5==5, 5!=5]) //> [false, true, false, true, true, false]
System.print([12&&5, 12||5, !12, ~12]) //> [5, 12, false, 4294967283]
