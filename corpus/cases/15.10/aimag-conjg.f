C     clause: 15.10
C     AIMAG is the imaginary part as a REAL, and CONJG negates that part
C     alone.
      COMPLEX C
      C = (1.5,-2.5)
C     expect: REAL*4 -2.5
      PRINT *, AIMAG(C)
C     expect: REAL*4 0.0
      PRINT *, AIMAG((1.0,0.0))
C     expect: COMPLEX*8 (1.5,2.5)
      PRINT *, CONJG(C)
C     expect: COMPLEX*8 (-1.0,0.0)
      PRINT *, CONJG((-1.0,0.0))
C     expect: COMPLEX*8 (8.5,0.0)
      PRINT *, C*CONJG(C)
      END
