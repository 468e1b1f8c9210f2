System.print(1) //> 1
