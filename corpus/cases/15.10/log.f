C     clause: 15.10, 15.10.1
C     Logarithms, near one and far from it. The imaginary part of a
C     complex logarithm is plus pi on the negative real axis.
C     expect: REAL*4 0.6931472
      PRINT *, LOG(2.0)
C     expect: REAL*4 0.0
      PRINT *, LOG(1.0)
C     expect: REAL*4 1.1920928E-7
      PRINT *, LOG(1.0000001)
C     expect: REAL*4 -85.19565
      PRINT *, LOG(1.0E-37)
C     expect: REAL*8 0.6931471805599453D0
      PRINT *, LOG(2.0D0)
C     expect: REAL*8 0.0D0
      PRINT *, LOG(1.0D0)
C     expect: REAL*8 9.999999505838704D-8
      PRINT *, LOG(1.0000001D0)
C     expect: REAL*8 -85.19564844077969D0
      PRINT *, LOG(1.0D-37)
C     expect: COMPLEX*8 (1.609438,-0.9272952)
      PRINT *, LOG((3.0,-4.0))
C     expect: COMPLEX*8 (0.0,3.1415927)
      PRINT *, LOG((-1.0,0.0))
C     expect: COMPLEX*8 (0.0,1.5707964)
      PRINT *, LOG((0.0,1.0))
C     expect: REAL*4 0.6931472
      PRINT *, ALOG(2.0)
C     expect: REAL*8 0.6931471805599453D0
      PRINT *, DLOG(2.0D0)
C     expect: COMPLEX*8 (1.609438,-0.9272952)
      PRINT *, CLOG((3.0,-4.0))
C     expect: REAL*4 0.30103
      PRINT *, LOG10(2.0)
C     expect: REAL*4 0.0
      PRINT *, LOG10(1.0)
C     expect: REAL*4 3.0
      PRINT *, LOG10(1000.0)
C     expect: REAL*8 0.3010299956639812D0
      PRINT *, LOG10(2.0D0)
C     expect: REAL*8 0.0D0
      PRINT *, LOG10(1.0D0)
C     expect: REAL*8 3.0D0
      PRINT *, LOG10(1000.0D0)
C     expect: REAL*4 0.30103
      PRINT *, ALOG10(2.0)
C     expect: REAL*8 0.3010299956639812D0
      PRINT *, DLOG10(2.0D0)
      END
