System.print(2) //> 2
