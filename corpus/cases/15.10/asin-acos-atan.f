C     clause: 15.10, 15.10.1
C     The inverse functions, out to the ends of their domains.
C     expect: REAL*4 0.5235988
      PRINT *, ASIN(0.5)
C     expect: REAL*4 0.0
      PRINT *, ASIN(0.0)
C     expect: REAL*4 1.5707964
      PRINT *, ASIN(1.0)
C     expect: REAL*4 -1.5707964
      PRINT *, ASIN(-1.0)
C     expect: REAL*8 0.5235987755982989D0
      PRINT *, ASIN(0.5D0)
C     expect: REAL*8 0.0D0
      PRINT *, ASIN(0.0D0)
C     expect: REAL*8 1.5707963267948966D0
      PRINT *, ASIN(1.0D0)
C     expect: REAL*8 -1.5707963267948966D0
      PRINT *, ASIN(-1.0D0)
C     expect: REAL*8 0.5235987755982989D0
      PRINT *, DASIN(0.5D0)
C     expect: REAL*4 1.0471976
      PRINT *, ACOS(0.5)
C     expect: REAL*4 1.5707964
      PRINT *, ACOS(0.0)
C     expect: REAL*4 0.0
      PRINT *, ACOS(1.0)
C     expect: REAL*4 3.1415927
      PRINT *, ACOS(-1.0)
C     expect: REAL*8 1.0471975511965979D0
      PRINT *, ACOS(0.5D0)
C     expect: REAL*8 1.5707963267948966D0
      PRINT *, ACOS(0.0D0)
C     expect: REAL*8 0.0D0
      PRINT *, ACOS(1.0D0)
C     expect: REAL*8 3.141592653589793D0
      PRINT *, ACOS(-1.0D0)
C     expect: REAL*8 1.0471975511965979D0
      PRINT *, DACOS(0.5D0)
C     expect: REAL*4 0.7853982
      PRINT *, ATAN(1.0)
C     expect: REAL*4 0.0
      PRINT *, ATAN(0.0)
C     expect: REAL*4 -1.5707964
      PRINT *, ATAN(-1.0E30)
C     expect: REAL*8 0.7853981633974483D0
      PRINT *, ATAN(1.0D0)
C     expect: REAL*8 0.0D0
      PRINT *, ATAN(0.0D0)
C     expect: REAL*8 -1.5707963267948966D0
      PRINT *, ATAN(-1.0D30)
C     expect: REAL*8 0.7853981633974483D0
      PRINT *, DATAN(1.0D0)
      END
