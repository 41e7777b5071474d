C     clause: 15.10
C     The largest of two or more, wherever it stands. AMAX0 and MAX1
C     convert it afterwards.
C     expect: INTEGER*4 2
      PRINT *, MAX(1,2)
C     expect: INTEGER*4 2147483647
      PRINT *, MAX(-2147483647,2147483647,0)
C     expect: INTEGER*4 -1
      PRINT *, MAX0(-1,-2,-3,-4)
C     expect: REAL*4 -1.5
      PRINT *, MAX(-1.5,-2.5)
C     expect: REAL*4 2.5
      PRINT *, AMAX1(1.5,1.5,2.5)
C     expect: REAL*8 0.3D0
      PRINT *, MAX(0.1D0,0.3D0)
C     expect: REAL*8 1.0D308
      PRINT *, DMAX1(-1D308,1D308)
C     expect: REAL*4 16777216.0
      PRINT *, AMAX0(3,16777217)
C     expect: INTEGER*4 -2
      PRINT *, MAX1(-2.9,-3.1)
C     expect: INTEGER*4 4
      PRINT *, MAX1(2.9,1.0)*2
C     expect: REAL*4 1.5
      PRINT *, AMAX0(1,3)/2
      END
