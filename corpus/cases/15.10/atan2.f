C     clause: 15.10, 15.10.1
C     Each quadrant and each half axis. The result has the sign of the
C     first argument, and is plus pi on the negative real axis.
C     expect: REAL*4 0.4636476
      PRINT *, ATAN2(1.0,2.0)
C     expect: REAL*4 2.6779451
      PRINT *, ATAN2(1.0,-2.0)
C     expect: REAL*4 -2.6779451
      PRINT *, ATAN2(-1.0,-2.0)
C     expect: REAL*4 -0.4636476
      PRINT *, ATAN2(-1.0,2.0)
C     expect: REAL*4 0.0
      PRINT *, ATAN2(0.0,2.0)
C     expect: REAL*4 3.1415927
      PRINT *, ATAN2(0.0,-2.0)
C     expect: REAL*4 1.5707964
      PRINT *, ATAN2(2.0,0.0)
C     expect: REAL*4 -1.5707964
      PRINT *, ATAN2(-2.0,0.0)
C     expect: REAL*8 0.4636476090008061D0
      PRINT *, ATAN2(1.0D0,2.0D0)
C     expect: REAL*8 2.677945044588987D0
      PRINT *, ATAN2(1.0D0,-2.0D0)
C     expect: REAL*8 -2.677945044588987D0
      PRINT *, ATAN2(-1.0D0,-2.0D0)
C     expect: REAL*8 -0.4636476090008061D0
      PRINT *, ATAN2(-1.0D0,2.0D0)
C     expect: REAL*8 0.0D0
      PRINT *, ATAN2(0.0D0,2.0D0)
C     expect: REAL*8 3.141592653589793D0
      PRINT *, ATAN2(0.0D0,-2.0D0)
C     expect: REAL*8 1.5707963267948966D0
      PRINT *, ATAN2(2.0D0,0.0D0)
C     expect: REAL*8 -1.5707963267948966D0
      PRINT *, ATAN2(-2.0D0,0.0D0)
C     expect: REAL*8 0.4636476090008061D0
      PRINT *, DATAN2(1.0D0,2.0D0)
      END
