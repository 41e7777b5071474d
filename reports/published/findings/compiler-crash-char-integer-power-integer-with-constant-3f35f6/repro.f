C     X3.9-1978 15.10: compiler crash
      SUBROUTINE ZZS1(KZZ)
      CHARACTER*100 CZZ
      INTEGER IZZC1,IZZC2,IZZC3,IZZC4,IZZC5,IZZC6,IZZC7,IZZC8
      COMMON /ZZP2/ IZZC1,IZZC2,IZZC3,IZZC4,IZZC5,IZZC6,IZZC7,IZZC8
      GO TO (1), KZZ
    1 CALL ZZO14(CHAR(IZZC1**(-1)))
      RETURN
      END
      SUBROUTINE ZZRUN(KS,KE)
      GO TO (1), KS
    1 CALL ZZS1(KE)
      RETURN
      END
      PROGRAM ZZMAIN
      INTEGER P2(8)
      COMMON /ZZP2/ P2
      REAL P4(8)
      COMMON /ZZP4/ P4
      DOUBLE PRECISION P5(8)
      COMMON /ZZP5/ P5
      COMPLEX P7(8)
      COMMON /ZZP7/ P7
      LOGICAL P12(8)
      COMMON /ZZP12/ P12
      CHARACTER*24 P14(8)
      COMMON /ZZP14/ P14
      CHARACTER*12 JOB
      JOB = '     1     1'
      READ (JOB,'(2I6)') KS, KE
      P2(1) = 1
      CALL ZZRUN(KS,KE)
      END
      SUBROUTINE ZZO0(X)
      INTEGER*1 X
      PRINT *, X
      END
      SUBROUTINE ZZO1(X)
      INTEGER*2 X
      PRINT *, X
      END
      SUBROUTINE ZZO2(X)
      INTEGER*4 X
      PRINT *, X
      END
      SUBROUTINE ZZO4(X)
      REAL*4 X
      PRINT *, X
      END
      SUBROUTINE ZZO5(X)
      REAL*8 X
      PRINT *, X
      END
      SUBROUTINE ZZO7(X)
      COMPLEX*8 X
      PRINT *, X
      END
      SUBROUTINE ZZO8(X)
      COMPLEX*16 X
      PRINT *, X
      END
      SUBROUTINE ZZO10(X)
      LOGICAL*1 X
      PRINT *, X
      END
      SUBROUTINE ZZO11(X)
      LOGICAL*2 X
      PRINT *, X
      END
      SUBROUTINE ZZO12(X)
      LOGICAL*4 X
      PRINT *, X
      END
      SUBROUTINE ZZO14(X)
      CHARACTER*(*) X
      PRINT *, X
      END
      SUBROUTINE ZZCNT(K)
      SAVE N
      DATA N /0/
      N = N+1
      IF (N.GT.1000000) CALL EXIT(1)
      END
