C     clause: 15.10
C     The exponential, at zero and near both ends of the range of REAL.
C     expect: REAL*4 2.7182817
      PRINT *, EXP(1.0)
C     expect: REAL*4 1.0
      PRINT *, EXP(0.0)
C     expect: REAL*4 1.6516363E38
      PRINT *, EXP(88.0)
C     expect: REAL*4 1.6458115E-38
      PRINT *, EXP(-87.0)
C     expect: REAL*8 2.718281828459045D0
      PRINT *, EXP(1.0D0)
C     expect: REAL*8 1.0D0
      PRINT *, EXP(0.0D0)
C     expect: REAL*8 1.6516362549940018D38
      PRINT *, EXP(88.0D0)
C     expect: REAL*8 1.6458114310822737D-38
      PRINT *, EXP(-87.0D0)
C     expect: COMPLEX*8 (-1.1312044,2.4717267)
      PRINT *, EXP((1.0,2.0))
C     expect: COMPLEX*8 (1.0,0.0)
      PRINT *, EXP((0.0,0.0))
C     expect: REAL*8 2.718281828459045D0
      PRINT *, DEXP(1.0D0)
C     expect: COMPLEX*8 (-1.1312044,2.4717267)
      PRINT *, CEXP((1.0,2.0))
      END
