C     clause: 15.10
C     The remainder has the sign of the first argument.
C     expect: INTEGER*4 1
      PRINT *, MOD(7,3)
C     expect: INTEGER*4 -1
      PRINT *, MOD(-7,3)
C     expect: INTEGER*4 1
      PRINT *, MOD(7,-3)
C     expect: INTEGER*4 -1
      PRINT *, MOD(-7,-3)
C     expect: INTEGER*4 -3
      PRINT *, MOD(-7,4)
C     expect: INTEGER*4 0
      PRINT *, MOD(6,3)
C     expect: INTEGER*4 0
      PRINT *, MOD(2147483647,-1)
C     expect: REAL*4 -1.5
      PRINT *, MOD(-7.5,2.0)
C     expect: REAL*4 1.5
      PRINT *, AMOD(7.5,-2.0)
C     expect: REAL*4 0.5
      PRINT *, AMOD(0.5,2.0)
C     expect: REAL*8 1.5D0
      PRINT *, MOD(7.5D0,2.0D0)
C     expect: REAL*8 -1.5D0
      PRINT *, DMOD(-7.5D0,-2.0D0)
      END
