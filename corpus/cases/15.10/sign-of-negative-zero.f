C     clause: 15.10
C     Zero has no sign in FORTRAN 77, but from Fortran 95 on SIGN sees
C     one. So -3.0 is no fault.
      X = 0.0
      Z = -X
C     expect: REAL*4 3.0
      PRINT *, SIGN(3.,Z)
      END
