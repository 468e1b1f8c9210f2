//@ rule: num.remainder.sign
System.print([23 % 6, 23 % -6]) //> [5, 5]
System.print([-23 % 6, -23 % -6]) //> [-5, -5]
System.print(-2.5 % 7) //> -2.5
