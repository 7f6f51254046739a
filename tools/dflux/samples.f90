! Gives DFLUX at points, in SI units. Input: lines of the time, x, y and z. Output: a line for each.
program samples
  implicit none
  double precision :: flux(2), time(2), point(3)
  integer :: status
  character(len=80) :: label = 'BFNU'

  time(1) = 0
  do
    read (*, *, iostat=status) time(2), point
    if (status /= 0) exit
    call dflux(flux, 0d0, 1, 1, time, 1, 1, point, 1, 0d0, 0d0, label)
    print '(es17.9e3)', flux(1)
  end do
end program
