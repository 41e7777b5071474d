C     clause: 6.1.4
C     An integer to a complex power is complex, and 1 to the power zero
C     is 1. gfortran crashes when it can tell the base but not fold it.
      I = 3
C     expect: COMPLEX*8 (1.0,0.0)
      PRINT *, ((I/I)**(0.0,0.0))
      END
