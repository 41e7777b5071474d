! { dg-do run }
! { dg-options "-O2 -w" }
C     X3.9-1978 15.9.2: 'A ' is right, not 'XY'
      CHARACTER*2 C, U
      CHARACTER*1 T
      T = 'A'
      C = T
      CALL S(C,(C),U)
      PRINT *, U
      IF (U.NE.'A ') STOP 1
      END
      SUBROUTINE S(A,B,R)
      CHARACTER*2 A, R, B
      A = 'XY'
      R = B
      END
