C     clause: 15.10
C     The hyperbolic functions, at zero and where EXP of the argument
C     would overflow a REAL.
C     expect: REAL*4 0.5210953
      PRINT *, SINH(0.5)
C     expect: REAL*4 0.0
      PRINT *, SINH(0.0)
C     expect: REAL*4 -2.2448064E38
      PRINT *, SINH(-89.0)
C     expect: REAL*8 0.5210953054937474D0
      PRINT *, SINH(0.5D0)
C     expect: REAL*8 0.0D0
      PRINT *, SINH(0.0D0)
C     expect: REAL*8 -2.2448064095871728D38
      PRINT *, SINH(-89.0D0)
C     expect: REAL*8 0.5210953054937474D0
      PRINT *, DSINH(0.5D0)
C     expect: REAL*4 1.127626
      PRINT *, COSH(0.5)
C     expect: REAL*4 1.0
      PRINT *, COSH(0.0)
C     expect: REAL*4 2.2448064E38
      PRINT *, COSH(-89.0)
C     expect: REAL*8 1.1276259652063807D0
      PRINT *, COSH(0.5D0)
C     expect: REAL*8 1.0D0
      PRINT *, COSH(0.0D0)
C     expect: REAL*8 2.2448064095871728D38
      PRINT *, COSH(-89.0D0)
C     expect: REAL*8 1.1276259652063807D0
      PRINT *, DCOSH(0.5D0)
C     expect: REAL*4 0.46211717
      PRINT *, TANH(0.5)
C     expect: REAL*4 0.0
      PRINT *, TANH(0.0)
C     expect: REAL*4 -1.0
      PRINT *, TANH(-100.0)
C     expect: REAL*8 0.46211715726000974D0
      PRINT *, TANH(0.5D0)
C     expect: REAL*8 0.0D0
      PRINT *, TANH(0.0D0)
C     expect: REAL*8 -1.0D0
      PRINT *, TANH(-100.0D0)
C     expect: REAL*8 0.46211715726000974D0
      PRINT *, DTANH(0.5D0)
      END
