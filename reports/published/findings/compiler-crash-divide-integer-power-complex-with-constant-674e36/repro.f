C     X3.9-1978 6.1.4: compiler crash
      I = 1
      PRINT *, ((I/I)**(0.0,0.0))
      END
