C     clause: 15.10
C     The smallest of two or more, wherever it stands. AMIN0 and MIN1
C     convert it afterwards.
C     expect: INTEGER*4 1
      PRINT *, MIN(1,2)
C     expect: INTEGER*4 -2147483647
      PRINT *, MIN(2147483647,-2147483647,0)
C     expect: INTEGER*4 -4
      PRINT *, MIN0(-1,-2,-3,-4)
C     expect: REAL*4 -2.5
      PRINT *, MIN(-1.5,-2.5)
C     expect: REAL*4 1.5
      PRINT *, AMIN1(2.5,1.5,1.5)
C     expect: REAL*8 0.1D0
      PRINT *, MIN(0.1D0,0.3D0)
C     expect: REAL*8 -1.0D308
      PRINT *, DMIN1(-1D308,1D308)
C     expect: REAL*4 -16777216.0
      PRINT *, AMIN0(3,-16777217)
C     expect: INTEGER*4 -2
      PRINT *, MIN1(-2.9,3.1)
C     expect: INTEGER*4 4
      PRINT *, MIN1(2.9,4.0)*2
C     expect: REAL*4 1.5
      PRINT *, AMIN0(5,3)/2
      END
