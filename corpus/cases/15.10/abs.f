C     clause: 15.10
C     The absolute value keeps the type, but that of a complex value is
C     REAL.
C     expect: INTEGER*4 2147483647
      PRINT *, ABS(-2147483647)
C     expect: INTEGER*4 0
      PRINT *, ABS(0)
C     expect: INTEGER*4 3
      PRINT *, IABS(-3)
C     expect: REAL*4 1.5
      PRINT *, ABS(-1.5)
C     expect: REAL*4 1.5
      PRINT *, ABS(1.5)
C     expect: REAL*8 0.1D0
      PRINT *, ABS(-0.1D0)
C     expect: REAL*8 1.0D308
      PRINT *, DABS(-1D308)
C     expect: REAL*4 5.0
      PRINT *, ABS((-3.0,4.0))
C     expect: REAL*4 2.0
      PRINT *, CABS((0.0,-2.0))
C     expect: REAL*4 0.0
      PRINT *, CABS((0.0,0.0))
      END
